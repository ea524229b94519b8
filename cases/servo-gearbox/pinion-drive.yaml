# A listed cycle in cyclic duty (S5), with a load on the output bearing.
method: servo-gearbox
report:
  title: Ritzelantrieb im Zyklusbetrieb
  customer: Musterwerk AG
  project: Verfahrwagen
  number: B-2026-032
  revision: A
  date: 2026-12-21
cycle:
  - {name: Beschleunigen, duration: 0.2 s, speed_from: 0 rpm, speed_to: 300 rpm, torque: 160 Nm, radial_force: 3200 N, axial_force: 600 N}
  - {name: Konstantfahrt, duration: 0.6 s, speed: 300 rpm, torque: 40 Nm, radial_force: 800 N, axial_force: 150 N}
  - {name: Bremsen, duration: 0.2 s, speed_from: 300 rpm, speed_to: 0 rpm, torque: -120 Nm, radial_force: 2400 N, axial_force: 450 N}
  - {name: Pause, duration: 1 s}
ratio: 10
shock_factor: 1.3
emergency_torque: 400 Nm
bearing: {radial_offset: 30 mm, axial_offset: 50 mm}
motor: {inertia: 8 kgcm², peak_torque: 24 Nm, max_speed: 4500 rpm, shaft: 24 mm}
life: 20000 h
