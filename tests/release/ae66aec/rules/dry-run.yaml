# The version of this format.
version: 1

# The preset that gives every value that this file leaves out: kessler or dry-run.
# base: kessler

# The vehicle with no propellant and no kits.
dry_mass_kg: 1000

# What its tanks hold.
max_propellant_kg: 2000

# The de-orbit kit that is left at each object.
kit_mass_kg: 30

# The engine's specific impulse.
isp_s: 492

# No event is before this epoch: a UTC date, a date and time, or MJD2000.
window_start: 2064-04-01

# No event is after this epoch. A date means the start of that day.
window_end: 2074-04-01

# The shortest stay at an object.
min_stay_days: 5

# The longest time from one arrival to the next, the stay included.
max_leg_days: 30

# The shortest time from the end of a mission to the start of the next.
mission_gap_days: 30

# How many missions may be under way at once. Each counts until the gap after it is over.
concurrent_missions: 1

# The lowest pericentre, from the Earth's centre.
min_pericentre_m: 6600000

# Deep-space manoeuvres between a leg's departure and arrival burns, 0 to 5.
max_dsm_per_leg: 0

# A mission costs base_cost_meur + alpha_meur_per_kg2 * (launch mass - dry mass)^2.
base_cost_meur: 55

# The price of mass in that sum.
alpha_meur_per_kg2: 0

# The value of an object: what it costs to leave it in orbit.
unremoved_cost_meur: 55.0018

# A limit on the missions, the fixed ones included.
# max_launches: 3

# A limit on the summed cost of the missions, the fixed ones included.
# budget_meur: 250

# Objects with a value of their own, by id.
# values_meur: {12: 200, 40: 80}

# Objects that the campaign must remove.
# must_remove: [12]

# Objects that no mission may visit.
# must_not_remove: [7, 99]

# Missions to keep unchanged: files or folders, from this file's folder.
# fixed_missions: [flown/mission-01.txt]
