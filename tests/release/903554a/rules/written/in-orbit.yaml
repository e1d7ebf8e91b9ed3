version: 1
model: earth
solar_activity: mean
dry_mass_kg: 1200
max_propellant_kg: 1500
kit_mass_kg: 150
max_kits: 2
isp_s: 320
duty_cycle: 0.9
thrust_in_eclipse: false
drag_area_m2: 10
in_orbit:
  - {at: 90001, date: 2028-06-10, propellant_kg: 600, kits: 2}
window_start: 2028-06-01
window_end: 2029-09-01
min_stay_days: 30
max_leg_days: 365
mission_gap_days: 30
concurrent_missions: 10
min_altitude_km: 450
max_dsm_per_leg: 5
launch_altitude_km: 500
proximity_dv_mps: 20
removal: kit
handover_days: 5
disposal_perigee_km: 300
dv_margin: 0.1
base_cost_meur: 55
alpha_meur_per_kg2: 2.0E-6
unremoved_cost_meur: 60
max_launches: 1
already_removed:
  - 90001
