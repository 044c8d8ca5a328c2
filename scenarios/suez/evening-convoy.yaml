# The lane lies empty each evening. How much waiting would a second southbound convoy then save?
extends: base.yaml
description: A second southbound convoy in the evening

vts:
  convoys:  # assumed: the base's three, and one that is clear before the night's northbound ships
    - {from: "00:32", to: "02:09", direction: northbound}
    - {from: "05:41", to: "10:46", direction: northbound}
    - {from: "12:14", to: "18:22", direction: southbound}
    - {from: "20:30", to: "22:00", direction: southbound}
