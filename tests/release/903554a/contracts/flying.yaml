base: chemical
max_launches: 0
in_orbit: [{at: 90001, date: 2028-06-10, propellant_kg: 600, kits: 3}]
