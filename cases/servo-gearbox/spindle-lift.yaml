# A lift with its way back. The torque that it holds at rest is the highest.
method: servo-gearbox
report:
  title: Spindelhubtisch
  customer: Musterwerk AG
  project: Stapler
  number: B-2026-034
  revision: A
  date: 2026-12-21
cycle:
  - {name: Anfahren, duration: 0.3 s, speed_from: 0 rpm, speed_to: 500 rpm, torque: 33.3 Nm}
  - {name: Heben, duration: 1.5 s, speed: 500 rpm, torque: 31.2 Nm}
  - {name: Bremsen, duration: 0.3 s, speed_from: 500 rpm, speed_to: 0 rpm, torque: 29.2 Nm}
  - {name: Halten, duration: 6 s, torque: 55 Nm}
  - {name: Anfahren abwärts, duration: 0.3 s, speed_from: 0 rpm, speed_to: -500 rpm, torque: 23.3 Nm}
  - {name: Senken, duration: 1.5 s, speed: -500 rpm, torque: 25 Nm}
  - {name: Bremsen abwärts, duration: 0.3 s, speed_from: -500 rpm, speed_to: 0 rpm, torque: 26.6 Nm}
  - {name: Halten, duration: 6 s, torque: 55 Nm}
ratio: 5
