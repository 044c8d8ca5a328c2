(shared => {
  const MOST_LISTED = 60;
  const find = selector => document.querySelector(selector);
  const slider = find('#replay input'), button = find('#replay button');
  const speed = find('#replay-speed'), rules = find('#replay-rules');
  const rounded = value => value.toLocaleString('en', { maximumSignificantDigits: 2 });
  const duration = seconds => seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;

  // Takes up the day under one set of rules.
  let data, drawMap, kindsToday, risksBySlice;
  function load(day) {
    data = { ...shared, ...day };
    kindsToday = [...data.classes.keys()].filter(kind => data.ships.some(ship => ship.kind === kind));

    // Ships are marked with the start of their class's name where that tells classes apart, and else with its number.
    const starts = data.classes.map(({ name }) => [...name].slice(0, [...name].length > 5 ? 3 : 5).join(''));
    const areDistinct = new Set(starts).size === starts.length;
    data.classes.forEach((each, kind) => each.tag = kindsToday.length < 2 ? '' : areDistinct ? starts[kind] : `#${kind + 1}`);
    risksBySlice = data.slices.map(() => []);
    data.risks.forEach(([atS, slice, risk]) => risksBySlice[slice].push({ atS, risk }));
    drawMap = replayMap(find('#replay svg'), data);
  }

  const sailingAt = timeS => data.ships.filter(({ timesS }) => timesS[0] <= timeS && timeS < timesS.at(-1));
  const stepOf = (ship, timeS) => ship.timesS.findLastIndex(atS => atS <= timeS);

  // A ship that has stopped is at the very end of its slice.
  function sliceOf(ship, timeS) {
    const step = stepOf(ship, timeS), middleM = (ship.sailedM[step] + ship.sailedM[step + 1]) / 2;
    return Math.abs(data.directions[ship.way].firstSlice - Math.floor(Math.max(0, middleM - 1) / data.sliceM));
  }

  function riskColour(risk) {
    const [low, high] = data.riskRange, last = data.heat.length - 1;
    return data.heat[Math.max(0, Math.min(last, Math.round(last * Math.log(risk / low) / Math.log(high / low))))];
  }

  // A row is its cells, and may have a colour. Columns from the given one on hold numbers.
  function fillTable(table, caption, firstNumber, rows) {
    table.replaceChildren();
    table.createCaption().textContent = caption;
    rows.forEach(({ cells, colour }, index) => {
      const row = table.insertRow();
      row.append(...cells.map((textContent, column) => Object.assign(
        document.createElement(index ? 'td' : 'th'), { textContent, className: column < firstNumber ? '' : 'number' })));
      row.firstChild.style.borderLeft = `0.6rem solid ${colour ?? 'transparent'}`;
    });
  }

  function showClasses(timeS, groups) {
    const nameOf = ({ name, tag }) => name.startsWith(tag) ? name : `${tag} ${name}`;
    const longest = ships => ships.length ? duration(timeS - Math.min(...ships.map(ship => ship.arrivalS))) : '–';
    fillTable(find('#replay-queues'), data.hasQueues ? 'Waiting to enter' : 'Under way', 1, [
      { cells: ['Class', ...data.directions.map(({ name }) => name)] },
      ...kindsToday.map(kind => ({
        cells: [nameOf(data.classes[kind]), ...groups.map(ships => ships.filter(ship => ship.kind === kind).length)],
        colour: data.classes[kind].colour,
      })),
      { cells: ['All', ...groups.map(ships => ships.length)] },
      ...data.hasQueues ? [{ cells: ['Longest so far', ...groups.map(longest)] }] : [],
    ]);
  }

  function showShips(timeS, sailing, risks) {
    const describe = ship => {
      const [step, slice] = [stepOf(ship, timeS), sliceOf(ship, timeS)];
      const metres = ship.sailedM[step + 1] - ship.sailedM[step];
      return {
        cells: [
          [data.classes[ship.kind].name, `${ship.lengthM} m`, data.directions[ship.way].name, ship.escort].filter(Boolean)
            .join(', '),
          slice + 1, (metres * 3600 / 1852 / (ship.timesS[step + 1] - ship.timesS[step])).toFixed(1),
          slice in risks ? rounded(risks[slice]) : '–',
        ],
        colour: data.classes[ship.kind].colour,
      };
    };
    const listed = sailing.toSorted((one, other) => sliceOf(one, timeS) - sliceOf(other, timeS)).slice(0, MOST_LISTED);
    const caption =
      `In the waterway: ${sailing.length}${listed.length < sailing.length ? `, the first ${MOST_LISTED} listed` : ''}`;
    fillTable(
      find('#replay-ships'), caption, 1, [{ cells: ['Ship', 'Slice', 'Speed (kn)', 'Slice risk'] }, ...listed.map(describe)]);
  }

  function draw(timeS) {
    const isDay = data.daylight.some(([from, to]) => from <= timeS && timeS < to), sailing = sailingAt(timeS), risks = {};
    const byWay = ships => [0, 1].map(way => ships.filter(ship => ship.way === way));
    const waiting = byWay(data.ships.filter(ship => ship.arrivalS <= timeS && !(ship.timesS[0] <= timeS)));
    for (const slice of sailing.map(ship => sliceOf(ship, timeS))) {
      const latest = risksBySlice[slice].findLast(({ atS }) => atS <= timeS);
      if (latest) risks[slice] = latest.risk;
    }

    const sliceColours = data.slices.map((_, slice) => slice in risks ? riskColour(risks[slice]) : null);
    drawMap({ timeS, isDay, sailing, waiting, sliceColours });
    showClasses(timeS, data.hasQueues ? waiting : byWay(sailing));
    showShips(timeS, sailing, risks);
    const clockS = data.clockByHourS[Math.floor(timeS / 3600)] + timeS % 3600;
    const clock = `${new Date(1000 * clockS).toISOString().slice(11, 16)} local, ${isDay ? 'day' : 'night'}`;
    find('#replay-clock').textContent = clock;
    slider.setAttribute('aria-valuetext', clock);
    const [, visibilityNm, currentKn] = data.weather.findLast(([atS]) => atS <= timeS) ?? [];
    const weather = visibilityNm === undefined ? ''
      : `${visibilityNm < 10 ? `Visibility ${visibilityNm} nm` : 'Clear'}, current up to ${currentKn.toFixed(1)} kn`;
    find('#replay-weather').textContent = shared.days.length > 1 ? `${data.name}. ${weather}` : weather;
  }

  load(shared.days[0]);

  // Opens on the busiest hour but the last, since a fixed one may find the waterway closed.
  const hoursS = Array.from({ length: Math.max(1, data.lengthS / 3600 - 1) }, (_, hour) => 3600 * hour);
  let timeS = hoursS.reduce((busiestS, atS) => sailingAt(atS).length > sailingAt(busiestS).length ? atS : busiestS);
  let playing = null;
  function pause() {
    cancelAnimationFrame(playing);
    playing = null;
    button.textContent = 'Play';
  }

  // A hidden tab gets no frames, and must not skip ahead when it is shown again.
  function play(lastMs) {
    playing = requestAnimationFrame(nowMs => {
      timeS = Math.min(data.lengthS, timeS + Math.min(250, nowMs - (lastMs ?? nowMs)) / 1000 * Number(speed.value));
      slider.value = timeS;
      draw(timeS);
      if (timeS < data.lengthS) play(nowMs); else pause();
    });
  }

  function toggle() {
    if (playing !== null) return pause();
    timeS = timeS < data.lengthS ? timeS : 0;
    button.textContent = 'Pause';
    play();
  }

  rules.append(...shared.days.map(({ name }) => new Option(name)));
  rules.hidden = shared.days.length < 2;
  rules.addEventListener('change', () => {
    load(shared.days[rules.selectedIndex]);
    draw(timeS);
  });
  button.addEventListener('click', toggle);
  slider.addEventListener('input', () => draw(timeS = Number(slider.value)));
  slider.addEventListener('keydown', event => {
    if (event.key !== ' ') return;
    event.preventDefault();
    toggle();
  });
  Object.assign(slider, { max: data.lengthS, value: timeS });
  find('#replay-scale').style.background = `linear-gradient(to right, ${data.heat.join()})`;
  const [low, high] = data.riskRange;
  find('#replay-ends').append(...[`≤ ${rounded(low)}`, rounded(Math.sqrt(low * high)), `≥ ${rounded(high)}`]
    .map(textContent => Object.assign(document.createElement('span'), { textContent })));
  draw(timeS);
})(replayData);
