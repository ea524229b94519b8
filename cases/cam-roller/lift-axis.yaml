# A groove cam lifts a slide.
method: cam-roller
report:
  title: Hubachse mit Nutkurve
  customer: Musterwerk AG
  project: Einleger
  number: B-2026-021
  revision: A
  date: 2026-12-21
cam:
  mean_radius: 110 mm
  speed: 120 1/min
follower:
  mass: 25 kg
  vertical: true
segments:
  - {name: Heben, angle: 120 deg, stroke: 60 mm, law: MS, force: 300 N}
  - {name: Rast oben, angle: 60 deg, force: 300 N}
  - {name: Senken, angle: 130 deg, stroke: -60 mm, law: cycloid}
  - {name: Rast unten, angle: 50 deg}
material:
  allowed_pressure: 1200 MPa
life: 20000 h
