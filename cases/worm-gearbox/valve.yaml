# The factors multiply to less than one; the machine's own torque still has to be carried.
method: worm-gearbox
language: fr
report:
  title: Entraînement de vanne
  customer: Usine Exemple SA
  project: Station de pompage
  number: B-2026-042
  revision: A
  date: 2026-12-21
  author: Bureau d'études
load: {power: 0.25 kW, speed: 28 1/min}
service: {load_class: I, hours_per_day: 1, duty: 20 %}
