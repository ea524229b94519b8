# Munzinger's manual, example 6.1.
method: cam-indexer
report:
  title: Drehteller mit 8 Stationen
  customer: Musterwerk AG
  project: Montagelinie 3
  number: B-2026-001
  revision: A
  date: 2026-12-21
motion:
  stations: 8
  index_angle: 180 deg
  index_time: 0,3 s
  law: MS
load:
  bodies:
    - {name: Drehteller, shape: cylinder, mass: 15 kg, diameter: 500 mm}
    - {name: Werkstück, shape: point, mass: 3 kg, radius: 200 mm, count: 8}
life: 20000 h
