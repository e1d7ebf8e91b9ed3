version: 1
dry_mass_kg: 1500
max_propellant_kg: 3000.5
kit_mass_kg: 25
isp_s: 320
window_start: 23497.5
window_end: 26000.25
min_stay_days: 4
max_leg_days: 45
mission_gap_days: 20
concurrent_missions: 2
min_pericentre_m: 6650000
max_dsm_per_leg: 3
base_cost_meur: 48
alpha_meur_per_kg2: 3.0E-6
unremoved_cost_meur: 20
max_launches: 3
budget_meur: 250
values_meur:
  2: 400
must_remove:
  - 2
must_not_remove:
  - 5
