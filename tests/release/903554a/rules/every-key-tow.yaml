version: 1
base: electric
thrust_n: 0.8
duty_cycle: 80%
thrust_in_eclipse: true
max_kits: null
removal: tow
tow_altitude_km: 380
handover_days: 3
disposal_perigee_km: null
in_orbit: [{at: 90001, date: 2028-10-10, propellant_kg: 300}]
window_start: 2028-06-01
window_end: 2033-01-01
