# The version of this format.
version: 1

# The preset that gives every value that this file leaves out: chemical, electric, kessler or dry-run.
# base: chemical

# ---- world ----

# The world: earth for real missions, or gtoc9 for the competition's.
model: earth

# The strength of the solar cycle, which sets the drag: low, mean or high.
solar_activity: mean

# F10.7 and Ap by month, in place of solar_activity. --space-weather FILE fills it in.
# space_weather: {2028-01: [120, 11]}

# ---- vehicle ----

# The vehicle with no propellant and no kits.
dry_mass_kg: 1200

# What its tanks hold.
max_propellant_kg: 1500

# The de-orbit kit that is left at each object.
kit_mass_kg: 150

# The most kits that a servicer carries.
max_kits: 2

# The engine's specific impulse.
isp_s: 320

# With a thrust, the servicer is electric. Without one, its burns are impulses.
# thrust_n: 0.3

# The most of any 24 hours for which an electric engine may run.
duty_cycle: 0.9

# Whether an electric engine may run in the Earth's shadow.
thrust_in_eclipse: false

# The servicer's mean cross-section. It holds its orbit against drag, and that is charged.
drag_area_m2: 10

# Servicers that need no launch, each beside an object of the catalogue.
in_orbit:
  - {at: 90001, date: 2028-06-10, propellant_kg: 600, kits: 2}

# ---- calendar ----

# No event is before this epoch: a UTC date, a date and time, or MJD2000.
window_start: 2028-06-01

# No event is after this epoch. A date means the start of that day.
window_end: 2029-09-01

# The shortest stay at an object.
min_stay_days: 30

# The longest time from one arrival to the next, the stay included.
max_leg_days: 365

# The shortest time from the end of a mission to the start of the next.
mission_gap_days: 30

# How many missions may be under way at once. Each counts until the gap after it is over.
concurrent_missions: 10

# ---- flight ----

# The lowest mean perigee of any coast between objects.
min_altitude_km: 450

# Deep-space manoeuvres between a leg's departure and arrival burns, 0 to 5.
max_dsm_per_leg: 5

# The circular orbit at which the launcher drops the servicer off.
launch_altitude_km: 500

# That orbit's inclination. Without it, the launch goes to the first object's.
# launch_inclination_deg: 97.4

# The local time of its ascending node. Without it, the launch goes to the first object's node.
# launch_ltan: 10:30

# Approach, inspection and capture: charged at each object.
proximity_dv_mps: 20

# kit leaves a de-orbit kit on each object. tow carries each one down.
removal: kit

# A tow ends on a circular orbit at this altitude: 350, if the rules name no other end.
# tow_altitude_km: 350

# Or it lowers only the perigee, to this.
# tow_perigee_km: 300

# The wait at the end of each tow.
handover_days: 5

# The servicer ends by lowering its own perigee to this. With null, it stays where it is.
disposal_perigee_km: 300

# A share of all delta-v that is carried as spare propellant: 0.1 or 10%.
dv_margin: 0.1

# ---- costs ----

# A mission costs base_cost_meur + alpha_meur_per_kg2 * (launch mass - dry mass)^2.
base_cost_meur: 55

# The price of mass in that sum.
alpha_meur_per_kg2: 2.0E-6

# The value of an object: what it costs to leave it in orbit.
unremoved_cost_meur: 60

# In its place, the value of each object that has a mass and no value of its own.
# value_meur_per_tonne: 10

# A limit on the missions, the fixed ones included.
max_launches: 1

# A limit on the summed cost of the missions, the fixed ones included.
# budget_meur: 250

# ---- targets ----

# Objects with a value of their own, by id.
# values_meur: {12: 200, 40: 80}

# Objects that the campaign must remove.
# must_remove: [12]

# Objects that no mission may visit.
# must_not_remove: [7, 99]

# Objects that are gone, and cost nothing.
already_removed:
  - 90001

# Orders of visits that you have chosen, one for each mission. Kessler finds the dates.
# sequences: [[22566, 23705, 22803]]

# Missions to keep unchanged: files or folders, from this file's folder.
# fixed_missions: [flown/mission-01.txt]
