version: 1
base: chemical
window_start: 2028-06-01
window_end: 2030-06-01
fixed_missions:
  - ../plans/kits/mission-01.json
