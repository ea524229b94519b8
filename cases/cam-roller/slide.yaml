# A slide on a small cam, with the worm gear that turns it.
method: cam-roller
language: fr
report:
  title: Coulisseau à came
  customer: Usine Exemple SA
  project: Encartonneuse
  number: B-2026-023
  revision: A
  date: 2026-12-21
  author: Bureau d'études
cam: {mean_radius: 90 mm, speed: 70 tr/min}
follower:
  mass: 12 kg
  spring: {rate: 6 N/mm, preload: 60 mm}
segments:
  - {name: Avance, angle: 140 deg, stroke: 50 mm, law: MS, force: 120 N}
  - {name: Arrêt, angle: 60 deg}
  - {name: Retour, angle: 160 deg, stroke: -50 mm, law: harmonic}
material: {allowed_pressure: 1100 MPa}
life: 25000 h
reducer:
  service: {load_class: II, hours_per_day: 16}
