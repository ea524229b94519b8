# A gantry that carries a carton out and returns empty. Gearbox and motor are selected.
method: servo-axis
report:
  title: Portalachse
  customer: Musterwerk AG
  project: Verpackungslinie
  number: B-2026-071
  revision: A
  date: 2026-12-21
mechanism:
  type: belt
  diameter: 95.5 mm
  incline: 0 deg
  mass: 45 kg
  friction: 0.03
  drag: 40 N
  pretension: 800 N
  bodies:
    - {name: Riemenscheibe, shape: cylinder, mass: 1.4 kg, diameter: 95.5 mm, count: 2}
moves:
  - {name: Hin, distance: 1.6 m, speed: 2.2 m/s, acceleration: 7 m/s², payload: 25 kg, pause: 3 s}
  - {name: Zurück, distance: -1.6 m, speed: 2.5 m/s, acceleration: 9 m/s², pause: 3 s}
bearing: {radial_offset: 22 mm}
life: 20000 h
