version: 1
model: earth
solar_activity: high
space_weather:
  2028-01: [120, 11]
  2028-02: [125.5, 9]
dry_mass_kg: 1400
max_propellant_kg: 1700.5
kit_mass_kg: 120
max_kits: 5
isp_s: 310
duty_cycle: 0.9
thrust_in_eclipse: false
drag_area_m2: 12
in_orbit:
  - {at: 90006, date: 2028-10-10, propellant_kg: 600, kits: 3}
window_start: 10379.5
window_end: 12000.25
min_stay_days: 20
max_leg_days: 400
mission_gap_days: 15
concurrent_missions: 4
min_altitude_km: 480
max_dsm_per_leg: 4
launch_altitude_km: 550
launch_inclination_deg: 71
launch_ltan: 10.5
proximity_dv_mps: 25
removal: kit
handover_days: 5
disposal_perigee_km: 250
dv_margin: 0.15
base_cost_meur: 48
alpha_meur_per_kg2: 3.0E-6
unremoved_cost_meur: 70
value_meur_per_tonne: 12
max_launches: 2
budget_meur: 250
values_meur:
  90002: 400
must_remove:
  - 90002
must_not_remove:
  - 90005
already_removed:
  - 90006
sequences:
  - [90001, 90003]
