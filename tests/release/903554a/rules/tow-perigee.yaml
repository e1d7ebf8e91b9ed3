version: 1
base: chemical
removal: tow
tow_perigee_km: 280
window_start: 2028-06-01
window_end: 2031-01-01
