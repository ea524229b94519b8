# Continuous duty (S1). The ratio follows from the motor's speed.
method: servo-gearbox
language: en
report:
  title: Robot joint in continuous duty
  customer: Example Works Ltd
  project: Palletiser
  number: B-2026-033
  revision: A
  date: 2026-12-21
  author: Design office
cycle:
  - {name: Start, duration: 0.2 s, speed_from: 0 rpm, speed_to: 20 rpm, torque: 150 Nm}
  - {name: Run, duration: 3 s, speed: 20 rpm, torque: 82 Nm}
  - {name: Stop, duration: 0.3 s, speed_from: 20 rpm, speed_to: 0 rpm, torque: 130 Nm}
  - {name: Pause, duration: 0.2 s}
motor: {max_speed: 3000 rpm}
accuracy: 12 arcmin
