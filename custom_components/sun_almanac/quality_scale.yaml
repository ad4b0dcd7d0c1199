# Our own assessment. Home Assistant grades only the integrations in its core.
rules:
  # Bronze
  action-setup: done
  appropriate-polling:
    status: exempt
    comment: Nothing is polled. Each place wakes when something next changes.
  brands:
    status: done
    comment: The icon ships in brand/.
  common-modules: done
  config-flow: done
  config-flow-test-coverage: done
  dependency-transparency:
    status: exempt
    comment: There are no dependencies.
  docs-actions: done
  docs-conditions: done
  docs-high-level-description: done
  docs-installation-instructions: done
  docs-removal-instructions: done
  docs-triggers: done
  entity-event-setup: done
  entity-unique-id: done
  has-entity-name: done
  runtime-data: done
  test-before-configure:
    status: done
    comment: A place needs no connection. The coordinates, zone and entity are checked.
  test-before-setup: done
  unique-config-entry:
    status: done
    comment: One spot may be added under two names, to give it two skylines.

  # Silver
  action-exceptions: done
  config-entry-unloading: done
  docs-configuration-parameters: done
  docs-installation-parameters: done
  entity-unavailable: done
  integration-owner:
    status: todo
    comment: The manifest names no code owner until the project has a GitHub account.
  log-when-unavailable:
    status: exempt
    comment: No entity depends on a device or service.
  parallel-updates: done
  reauthentication-flow:
    status: exempt
    comment: There is no authentication.
  test-coverage: done

  # Gold
  devices: done
  diagnostics: done
  discovery:
    status: exempt
    comment: There is nothing to discover.
  discovery-update-info:
    status: exempt
    comment: There is nothing to discover.
  docs-data-update: done
  docs-examples: done
  docs-known-limitations: done
  docs-supported-devices:
    status: exempt
    comment: There are no physical devices.
  docs-supported-functions: done
  docs-troubleshooting: done
  docs-use-cases: done
  dynamic-devices:
    status: done
    comment: The device of a window or region appears when that is added.
  entity-category:
    status: done
    comment: Every entity is a primary reading or an everyday button, so none has a category.
  entity-device-class: done
  entity-disabled-by-default: done
  entity-translations: done
  exception-translations: done
  icon-translations: done
  reconfiguration-flow: done
  repair-issues: done
  stale-devices:
    status: done
    comment: A device goes with its place, window or region.

  # Platinum
  async-dependency:
    status: exempt
    comment: There are no dependencies.
  inject-websession:
    status: done
    comment: The one request, for the terrain, uses Home Assistant's shared session.
  strict-typing: done
