# Miksch's catalogue, example 7.
method: cf2
report:
  title: Rundtisch mit 4 Stationen
  customer: Musterwerk AG
  project: Bohrstation
  number: B-2026-011
  revision: A
  date: 2026-12-21
motion:
  stations: 4
  index_time: 0.3 s
  dwell_time: 0.3 s
load:
  bodies:
    - {name: Rundtisch, shape: cylinder, mass: 15 kg, diameter: 0.4 m}
    - {name: Werkstückaufnahme, shape: point, mass: 1.5 kg, radius: 0.17 m, count: 4}
    - {name: Werkstück, shape: point, mass: 1 kg, radius: 0.17 m, count: 3}
