# The times ask for an index angle of 196°, which no unit has: the next smaller one is taken.
method: cf2
report:
  title: Rundtisch mit freier Taktzeit
  customer: Musterwerk AG
  project: Abfüllung
  number: B-2026-012
  revision: A
  date: 2026-12-21
motion:
  stations: 4
  index_time: 0.25 s
  dwell_time: 0.21 s
load:
  bodies:
    - {name: Rundtisch, shape: cylinder, mass: 15 kg, diameter: 0.4 m}
    - {name: Werkstückaufnahme, shape: point, mass: 1.5 kg, radius: 0.17 m, count: 4}
    - {name: Werkstück, shape: point, mass: 1 kg, radius: 0.17 m, count: 3}
  friction:
    - {name: Gleitring, mass: 24 kg, coefficient: 0.15, radius: 0.15 m}
  work:
    - {name: Abstreifer, force: 3 daN, radius: 0.2 m}
  holding_torque: 12 daNm
