# What the web server refuses.

server.only_own_pages:
  de: Dieser Server antwortet nur seinen eigenen Seiten, auf 127.0.0.1 und localhost.
  en: This server answers only its own pages, on 127.0.0.1 and localhost.
  fr: Ce serveur ne répond qu’à ses propres pages, sur 127.0.0.1 et localhost.
server.cannot_listen:
  de: 'Port {port} lässt sich nicht öffnen: {cause}'
  en: 'cannot listen on {port}: {cause}'
  fr: 'impossible d’ouvrir le port {port} : {cause}'
