fields:
  date:
    name: Datum
    description: Das erste Datum, von 1900 bis 2100. Leer lassen für heute.
  days:
    name: Tage
    description: Wie viele Tage geliefert werden.
  method:
    name: Methode
    description: Leer lassen für die Methode des Orts.
  latitude:
    name: Breitengrad
    description: Für einen beliebigen Punkt der Erde statt eines Orts. Norden ist positiv.
  longitude:
    name: Längengrad
    description: Zusammen mit einem Breitengrad erforderlich. Osten ist positiv.
  time_zone:
    name: Zeitzone
    description: Die Zeitzone des Punkts, etwa Europe/Berlin. Leer lassen für die von Home Assistant.
  time:
    name: Zeitpunkt
    description: Datum und Uhrzeit in der Zeitzone des Orts. Leer lassen für jetzt.
services:
  get_events:
    name: Ereignisse abrufen
    description: Liefert Sonnenaufgang, Sonnenuntergang, Dämmerung und die übrigen Ereignisse für einen Zeitraum.
  get_position:
    name: Sonnenstand abrufen
    description: Liefert, wo die Sonne zu einem bestimmten Zeitpunkt am Himmel steht.
  get_schedule:
    name: Zeitplan abrufen
    description: Liefert, wann die Automationen eines Orts ausgelöst werden. Ihre Bedingungen werden nicht geprüft.
    fields:
      days:
        description: Wie viele Tage ab dann enthalten sind.
exceptions:
  schedule_too_large:
    message: Das wären mehr als {max} Auslösungen. Frage bei diesen Automationen höchstens {days} Tage auf einmal ab.
