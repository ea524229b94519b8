method: cam-indexer
format: 1
report: {title: Drehteller, customer: Musterwerk AG, number: 007, revision: B, date: 21.12.2026}
motion: {stations: 8, index_angle: 180°, index_rate: 93 U/min}
load:
  bodies:
    - {name: Drehteller, shape: cylinder, material: aluminium, diameter: 500 mm, length: 28 mm}
    - {name: Werkstück, shape: point, mass: 2,5 kg, radius: 200 mm, count: 8}
  friction:
    - {name: Gleitring, mass: 35 kg, coefficient: 0,1, radius: 150 mm}
  holding_torque: 12 daNm
life: 20.000 h
catalog: ratings.csv
reducer:
  service: {load_class: II, hours_per_day: 16}
variants:
  - {name: Schwerer, set: {load.bodies.1.mass: 6 kg}}
expect: pass
