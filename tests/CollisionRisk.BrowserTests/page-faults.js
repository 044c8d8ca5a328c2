// What is wrong with the words and pictures of the page as it is laid out now.
isPaper => {
  const SLACK = 1.5, PLOT_TEXT_PX = 13, PAGE_HEIGHT_PX = 1047, leastPx = isPaper ? 8 : 10, faults = [], words = [];
  const pageWidth = document.documentElement.clientWidth;
  if (document.documentElement.scrollWidth > pageWidth)
    faults.push(`wide: the page takes ${document.documentElement.scrollWidth} px`);

  for (const frame of pageWidth > 1000 ? document.querySelectorAll('.scroll') : []) {
    if (frame.scrollWidth > frame.clientWidth + SLACK) faults.push(`wide: '${frame.innerText.slice(0, 40)}' must be scrolled`);
  }

  for (const image of document.images) {
    const picture = image.currentSrc === image.src ? image : image.previousElementSibling;
    const drawnPx = Number(picture.getAttribute('width'));
    const scale = Math.min(image.clientWidth / drawnPx, image.clientHeight / Number(picture.getAttribute('height') ?? 1));
    if (isPaper && image.clientHeight > PAGE_HEIGHT_PX) faults.push(`clipped: the plot '${image.alt}' is taller than a page`);
    if (!image.naturalWidth) faults.push('image: one is broken');
    else if (PLOT_TEXT_PX * scale < leastPx) faults.push(`small: the words of the plot '${image.alt}'`);
  }

  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT), range = document.createRange();
  for (let node; (node = walker.nextNode());) {
    const [parent, text] = [node.parentElement, node.data.trim().slice(0, 40)];
    range.selectNodeContents(node);
    const boxes = text && parent.checkVisibility() ? [...range.getClientRects()].filter(box => box.width) : [];
    if (!boxes.length) continue;

    const toScreen = parent.getScreenCTM?.(), sizePx = parseFloat(getComputedStyle(parent).fontSize) * (toScreen?.a ?? 1);
    if (sizePx < leastPx) faults.push(`small: '${text}' is ${sizePx.toFixed(1)} px`);
    for (const box of boxes) {
      // A line's box is taller than its letters.
      const middle = (box.top + box.bottom) / 2;
      const word = { text, left: box.left, right: box.right, top: middle - sizePx / 2, bottom: middle + sizePx / 2 };
      const isSeen = () => word.left < word.right && word.top < word.bottom;
      for (let frame = parent; frame !== document.body && isSeen(); frame = frame.parentElement) {
        const { overflowX } = getComputedStyle(frame), isCell = frame.matches('td, th, .tiles div');
        if (overflowX === 'visible' && !isCell) continue;
        const edge = frame.getBoundingClientRect();
        const isOut =
          Math.max(edge.left - word.left, word.right - edge.right, edge.top - word.top, word.bottom - edge.bottom) > SLACK;
        if (isOut && (isPaper || overflowX !== 'auto')) faults.push(`clipped: '${text}' leaves its ${frame.localName}`);
        Object.assign(word, {
          left: Math.max(word.left, edge.left), right: Math.min(word.right, edge.right),
          top: Math.max(word.top, edge.top), bottom: Math.min(word.bottom, edge.bottom),
        });
      }
      if (isSeen()) words.push(word);
    }
  }

  words.sort((one, other) => one.top - other.top).forEach((word, index) => {
    if (word.left + scrollX < -SLACK) faults.push(`clipped: '${word.text}' leaves the page`);
    for (let next = index + 1; words[next]?.top < word.bottom - SLACK; next++) {
      const other = words[next];
      if (Math.min(word.right, other.right) - Math.max(word.left, other.left) > SLACK)
        faults.push(`overlap: '${word.text}' and '${other.text}'`);
    }
  });
  return [...new Set(faults)].slice(0, 12);
}
