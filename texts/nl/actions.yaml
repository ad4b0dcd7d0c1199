fields:
  date:
    name: Datum
    description: De eerste datum, van 1900 tot en met 2100. Laat leeg voor vandaag.
  days:
    name: Dagen
    description: Hoeveel dagen je terugkrijgt.
  method:
    name: Methode
    description: Laat leeg om de methode van de plaats te gebruiken.
  latitude:
    name: Breedtegraad
    description: Voor een willekeurig punt op aarde in plaats van een ingestelde plaats. Noord is positief.
  longitude:
    name: Lengtegraad
    description: Nodig bij een breedtegraad. Oost is positief.
  time_zone:
    name: Tijdzone
    description: De tijdzone van het punt, zoals Europe/Amsterdam. Laat leeg om die van Home Assistant te gebruiken.
  time:
    name: Tijdstip
    description: De datum en tijd, volgens de klok van de plaats. Laat leeg voor nu.
services:
  get_events:
    name: Gebeurtenissen ophalen
    description: Geeft zonsopkomst, zonsondergang, schemering en de andere gebeurtenissen voor een reeks datums.
  get_position:
    name: Zonnestand ophalen
    description: Geeft aan waar de zon op een bepaald tijdstip aan de hemel staat.
  get_schedule:
    name: Planning ophalen
    description: Geeft aan wanneer de automatiseringen van een plaats afgaan. Hun voorwaarden worden niet getest.
    fields:
      days:
        description: Hoeveel dagen vanaf dan worden meegenomen.
exceptions:
  schedule_too_large:
    message: Dat zouden meer dan {max} activeringen zijn. Vraag met deze automatiseringen hoogstens {days} dagen tegelijk op.
