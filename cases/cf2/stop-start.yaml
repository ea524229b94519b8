# Stop-start duty reaches the worm gear as 900 starts an hour.
method: cf2
report:
  title: Rundtisch im Aussetzbetrieb
  customer: Musterwerk AG
  project: Klebestation
  number: B-2026-013
  revision: A
  date: 2026-12-21
motion:
  stations: 4
  index_time: 0.48 s
  index_angle: 270 deg
  dwell_time: 3.52 s
load:
  bodies:
    - {name: Rundtisch, shape: cylinder, mass: 15 kg, diameter: 0.4 m}
    - {name: Werkstückaufnahme, shape: point, mass: 1.5 kg, radius: 0.17 m, count: 4}
    - {name: Werkstück, shape: point, mass: 1 kg, radius: 0.17 m, count: 3}
reducer:
  service: {load_class: II, hours_per_day: 8, duty: 20 %}
