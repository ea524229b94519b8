# The spring is too weak: the roller lifts off, and the report gives the preload that would cure it.
method: cam-roller
report:
  title: Stößel mit Federrückstellung
  customer: Musterwerk AG
  project: Ausstoßer
  number: B-2026-022
  revision: A
  date: 2026-12-21
cam:
  mean_radius: 80 mm
  speed: 150 1/min
follower:
  mass: 6 kg
  spring: {rate: 8 N/mm, preload: 8 mm}
segments:
  - {name: Vorhub, angle: 100 deg, stroke: 30 mm, law: polynomial-345}
  - {name: Rast, angle: 80 deg}
  - {name: Rückhub, angle: 180 deg, stroke: -30 mm, law: modified-trapezoid}
roller: NUKR35
life: 15000 h
expect: fail
