fields:
  pause_from:
    name: Pauze vanaf (bedtijd)
  pause_until:
    name: Pauze tot (ochtend)
  start_earliest:
    name: Begin niet vóór
  start_latest:
    name: Begin niet na
  end_earliest:
    name: Einde niet vóór
  end_latest:
    name: Einde niet na
  at_start:
    name: Ook na een herstart en bij opslaan tijdens de periode
triggers:
  between:
    name: Periode begint of eindigt (Sun Almanac)
    description: 'Van schemering tot dageraad, van zonsondergang tot zonsopkomst of tot 23:00: een periode tussen twee gebeurtenissen, of tussen een gebeurtenis en een tijd. Triggert bij elke wissel.'
  window:
    name: Zon bereikt of verlaat een raam (Sun Almanac)
    description: Triggert wanneer de zon op een raam begint of ophoudt te schijnen, of een hemelgebied binnenkomt of verlaat.
    fields:
      at_start:
        name: Ook na een herstart en bij opslaan terwijl de zon op het raam staat
entity:
  binary_sensor:
    period:
      state_attributes:
        next_change:
          name: Volgende wissel
selector:
  kind_of_time:
    choices:
      time: Tijd
      entity: Entiteit
exceptions:
  limit_on_time:
    message: '{field} begrenst een zonnegebeurtenis, maar {other} is een tijd. Verwijder de grens of kies een gebeurtenis.'
  invalid_boolean:
    message: '{field} moet `true` of `false` zijn, niet {value}.'
config_subentries:
  period:
    entry_type: Periode
    initiate_flow:
      user: Periode toevoegen
      reconfigure: Periode wijzigen
    step:
      user:
        description: Een sensor die elke dag een tijd aan is, zoals van de avondschemering tot 23:00. Minstens één kant is een zonnegebeurtenis.
        sections:
          more:
            name: Verschuiving, pauze, grenzen en dagen
      confirm:
        description: |-
          **{name}** is aan:

          - Vandaag: **{today}**
          - 21 juni: {june}
          - 21 december: {december}
    error:
      invalid_period: '{cause}'
      two_clock_times: ‘Van’ of ‘Tot’ moet een zonnegebeurtenis zijn. Gebruik voor twee kloktijden de helper ‘Tijd van de dag Sensor’ van Home Assistant.
    abort:
      reconfigure_successful: De periode is gewijzigd.
      too_many: Een plaats kan {limit} periodes hebben. Verwijder er eerst een.
