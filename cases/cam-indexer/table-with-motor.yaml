# The rotary table, carried on to its worm gear and motor.
method: cam-indexer
language: en
report:
  title: Rotary table with geared motor
  customer: Example Works Ltd
  project: Assembly line 3
  number: B-2026-005
  revision: A
  date: 2026-12-21
  author: Design office
motion: {stations: 8, index_angle: 180 deg, index_rate: 93 1/min, law: MS}
load:
  bodies:
    - {name: Table, shape: cylinder, mass: 15 kg, diameter: 500 mm}
    - {name: Part, shape: point, mass: 3 kg, radius: 200 mm, count: 8}
life: 20000 h
reducer:
  service: {load_class: II, hours_per_day: 16, ambient: 25 °C}
