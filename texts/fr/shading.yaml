entity:
  button:
    pause_shading:
      name: Suspendre l’ombrage
    resume_shading:
      name: Reprendre l’ombrage
  sensor:
    shading:
      name: Ombrage
      state:
        no_sun: Pas de soleil
        'off': Sans automatisation
        paused: Suspendu aujourd’hui
        locked_out: Verrouillé
        bad_weather: Trop peu de soleil
        too_cool: Trop frais
        no_reading: Capteur indisponible
        no_answer: Volet sans réponse
        no_position: Volet sans position
        manual: Déplacé par un tiers
        already_shaded: Déjà à l’ombre
        shading: Ombrage en cours
