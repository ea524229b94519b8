# The cycle follows from the move and the load.
method: servo-gearbox
report:
  title: Zahnriemenachse
  customer: Musterwerk AG
  project: Portal
  number: B-2026-031
  revision: A
  date: 2026-12-21
move: {distance: 1.2 m, radius: 40 mm, accelerate: 0.25 s, constant: 0.35 s, decelerate: 0.25 s, pause: 1.5 s, radial_force: 1500 N}
load:
  bodies:
    - {name: Schlitten, shape: point, mass: 80 kg, radius: 40 mm}
    - {name: Riemenscheibe, shape: cylinder, mass: 1.1 kg, diameter: 80 mm, count: 2}
  friction:
    - {name: Führung, mass: 80 kg, coefficient: 0.05, radius: 40 mm}
ratio: 10
bearing: {radial_offset: 20 mm}
motor: {inertia: 3.5 kgcm², max_speed: 6000 rpm}
life: 20000 h
expect: warning
