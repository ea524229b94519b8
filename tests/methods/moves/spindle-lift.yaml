# On a spindle, the lead gives the moved mass its radius.
method: servo-gearbox
report:
  title: Spindelhubtisch
  customer: Musterwerk AG
  project: Stapler
  number: B-2026-034
  revision: A
  date: 2026-12-21
move: {distance: 300 mm, lead: 20 mm, efficiency: 0.9, vertical: true, accelerate: 0.3 s, constant: 1.5 s, decelerate: 0.3 s, pause: 6 s}
load:
  bodies:
    - {name: Tisch, shape: point, mass: 900 kg}
    - {name: Spindel, shape: cylinder, material: steel, diameter: 40 mm, length: 800 mm}
  holding_torque: 55 Nm
ratio: 5
