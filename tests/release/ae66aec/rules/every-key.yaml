version: 1
base: dry-run
dry_mass_kg: 1500
max_propellant_kg: 3000.5
kit_mass_kg: 25
isp_s: 320
window_start: 2064-05-01T12:00:00Z
window_end: 26000.25
min_stay_days: 4
max_leg_days: 45
mission_gap_days: 20
concurrent_missions: 2
min_pericentre_m: 6.65e6
max_dsm_per_leg: 3
base_cost_meur: 48
alpha_meur_per_kg2: 3e-6
unremoved_cost_meur: 20   # what an ordinary object is worth
values_meur:
  2: 400
max_launches: 3
budget_meur: 250
must_remove: [2]
must_not_remove: [5]
