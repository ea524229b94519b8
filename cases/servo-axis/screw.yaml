# A ball screw straight on the motor. It presses a part in, holds it, and returns.
method: servo-axis
report:
  title: Einpressachse ohne Getriebe
  customer: Musterwerk AG
  project: Verpackungslinie
  number: B-2026-073
  revision: A
  date: 2026-12-21
mechanism:
  type: screw
  lead: 10 mm
  efficiency: 0.9
  incline: 0 deg
  mass: 80 kg
  friction: 0.02
  bodies:
    - {name: Spindel, shape: cylinder, material: steel, diameter: 25 mm, length: 700 mm}
    - {name: Kupplung, shape: given, inertia: 0.6 kgcm²}
moves:
  - {name: Zustellen, distance: 300 mm, speed: 24 m/min, acceleration: 4 m/s²}
  - {name: Pressen, distance: 20 mm, time: 0.8 s, force: 2500 N, pause: 0.5 s, hold: 1500 N}
  - {name: Zurück, distance: -320 mm, speed: 24 m/min, acceleration: 4 m/s², pause: 2 s}
bearing: separate
gearbox: none
