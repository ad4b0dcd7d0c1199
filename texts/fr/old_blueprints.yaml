issues:
  old_blueprint:
    title: 'Blueprint obsolète : {name}'
    fix_flow:
      step:
        init:
          description: |-
            Ces automatisations utilisent `{path}`, une copie importée avant Sun Almanac 1.3, qui ne reçoit aucun correctif :

            {automations}

            Remplacez la copie ici, et Sun Almanac la tiendra désormais à jour. Vos automatisations gardent leurs réglages, et l’ancien fichier est conservé sous le nom `{path}.old`.

            Ou choisissez **Réimporter le Blueprint** dans son menu, sous Paramètres > Automatisations et scènes > Blueprints. Il faudra alors recommencer après chaque mise à jour.
          menu_options:
            replace: Remplacer par le blueprint actuel
            keep: Garder ma copie
        replace:
          title: Vérifiez ensuite vos lumières
          description: |-
            D’une pièce ou d’un étage, seules comptent désormais les lumières. Si une lampe est branchée sur une prise, choisissez cette prise séparément dans l’automatisation.

            Si la copie date d’avant Sun Almanac 1.2, vérifiez aussi l’heure du coucher : elle s’applique désormais dès qu’elle est renseignée.
          submit: Remplacer
      abort:
        kept: Votre copie reste telle quelle, et cette correction est ignorée.
        not_written: Le fichier n’a pas pu être écrit, votre copie reste donc telle quelle. Vérifiez que le disque n’est pas plein et que Home Assistant peut écrire dans le dossier `blueprints`.
  garage_blueprint:
    title: 'Peut ouvrir un garage : {name}'
    fix_flow:
      step:
        init:
          description: |-
            **Le matin, une ancienne copie de ce blueprint ouvre tous les ouvrants d’une pièce ou d’un étage, y compris une porte de garage ou un portail.** Elle a été importée avant Sun Almanac 1.2. Ces automatisations utilisent `{path}` :

            {automations}

            Remplacez la copie ici, et Sun Almanac la tiendra désormais à jour. Vos automatisations gardent leurs réglages, et l’ancien fichier est conservé sous le nom `{path}.old`.

            Ou choisissez **Réimporter le Blueprint** dans son menu, sous Paramètres > Automatisations et scènes > Blueprints. Il faudra alors recommencer après chaque mise à jour.
