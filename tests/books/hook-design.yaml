name: Deck crane hook
hook:
  make: forged
  strength: 600 MPa
  reach: 50 mm
shank:
  diameter: 40 mm
  fillet: 10 mm
eye:
  diameter: 20 mm
duty:
  load: 40 kN
  speed: 1 m/s
