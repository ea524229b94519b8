# The moves.

phase.of_move:
  de: '{move}: {phase}'
  en: '{move}: {phase}'
  fr: '{move} : {phase}'
symbol.move_time:
  de: Fahrzeit
  en: Time of the move
  fr: Durée de la course
symbol.payload:
  de: Nutzlast
  en: Payload
  fr: Charge utile
symbol.process_force:
  de: Prozesskraft
  en: Process force
  fr: Effort de travail
symbol.process_torque:
  de: Prozessmoment
  en: Process torque
  fr: Couple de travail
symbol.held_force:
  de: Prozesskraft in der Pause
  en: Process force in the pause
  fr: Effort de travail en pause
symbol.held_torque:
  de: Prozessmoment in der Pause
  en: Process torque in the pause
  fr: Couple de travail en pause
symbol.top_speed:
  de: Sollgeschwindigkeit
  en: Set speed
  fr: Vitesse de consigne
symbol.reached_speed:
  de: Höchstgeschwindigkeit
  en: Top speed
  fr: Vitesse atteinte
symbol.angle_in_radians:
  de: Winkel im Bogenmaß
  en: Angle in radians
  fr: Angle en radians
symbol.deceleration:
  de: Verzögerung
  en: Deceleration
  fr: Décélération
phase.accelerate:
  de: Beschleunigen
  en: Accelerate
  fr: Accélération
phase.constant:
  de: Konstantfahrt
  en: Cruise
  fr: Palier
phase.decelerate:
  de: Bremsen
  en: Brake
  fr: Freinage
phase.pause:
  de: Pause
  en: Pause
  fr: Pause
symbol.accelerate:
  de: Beschleunigungszeit
  en: Time to accelerate
  fr: Temps d’accélération
symbol.decelerate:
  de: Bremszeit
  en: Time to decelerate
  fr: Temps de freinage
symbol.pause:
  de: Pausenzeit
  en: Pause
  fr: Temps de pause
run.running:
  de: Lauf
  en: Running
  fr: Marche
symbol.running_speed:
  de: Geschwindigkeit
  en: Speed
  fr: Vitesse
symbol.ramp:
  de: Rampenzeit
  en: Ramp time
  fr: Durée de rampe
