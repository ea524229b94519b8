method: worm-gearbox
report:
  title: Rührwerksantrieb
  customer: Musterwerk AG
  project: Mischanlage
  number: B-2026-041
  revision: B
  supersedes: old.pdf
  date: 2026-12-21
load: {torque: 150 Nm, speed: 47 1/min, starting_torque: 450 Nm}
service: {load_class: II, hours_per_day: 14, ambient: 35 °C, starts_per_hour: 30, duty: 60 %}
