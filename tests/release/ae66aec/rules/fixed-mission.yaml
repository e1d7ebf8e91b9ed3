isp_s: 340
fixed_missions:
  - ../plan/mission-01.txt
