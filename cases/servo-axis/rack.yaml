# A lift with a counterweight. The motor needs a brake, and the helical pinion loads the gearbox's bearing.
method: servo-axis
report:
  title: Hubachse mit Gegengewicht
  customer: Musterwerk AG
  project: Verpackungslinie
  number: B-2026-072
  revision: A
  date: 2026-12-21
mechanism: {type: rack, diameter: 53.05 mm, helix_angle: 19.5 deg, incline: 90 deg, mass: 140 kg, counterweight: 60 kg, friction: 0, drag: 50 N}
moves:
  - {name: Heben, distance: 700 mm, time: 1.8 s, accelerate: 0.4 s, payload: 25 kg, pause: 4 s}
  - {name: Senken, distance: -700 mm, time: 1.5 s, accelerate: 0.4 s, pause: 4 s}
bearing: {radial_offset: 25 mm}
life: 20000 h
