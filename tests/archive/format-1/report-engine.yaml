company: {name: Beispiel Maschinenbau GmbH, colour: "#1f4e79"}
decimal: comma
author: Konstruktion
