version: 1
base: chemical
max_launches: 1
max_kits: 2
window_start: 2028-06-01
window_end: 2029-09-01
in_orbit: [{at: 90001, date: 2028-06-10, propellant_kg: 600, kits: 2}]
already_removed: [90001]
