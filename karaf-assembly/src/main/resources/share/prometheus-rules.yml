# Example alerts. They expect the controller to be scraped as the job "mixgrid".
groups:
  - name: mixgrid
    rules:
      - alert: MixgridHasNoActiveController
        expr: absent(mixgrid_intents{job="mixgrid"})
        for: 1m
        labels:
          severity: critical
        annotations:
          summary: 'No controller answers; a standby may have failed to take over'
      - alert: MixgridIntentsFailed
        expr: mixgrid_intents{state="FAILED"} > 0
        for: 1m
        labels:
          severity: critical
        annotations:
          summary: '{{ $value }} intents have no lightpath'
      - alert: MixgridSignalDown
        expr: mixgrid_intent_signals{signal="down"} > 0
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: '{{ $value }} intents have no signal'
      - alert: MixgridLinkDown
        expr: mixgrid_link_up == 0
        for: 1m
        labels:
          severity: warning
        annotations:
          summary: 'Link {{ $labels.link }} is down'
      - alert: MixgridLinkNearlyFull
        expr: mixgrid_link_utilisation > 0.85
        for: 30m
        labels:
          severity: warning
        annotations:
          summary: 'Link {{ $labels.link }} is {{ $value | humanizePercentage }} full'
      - alert: MixgridRequestsBlocked
        expr: increase(mixgrid_blocked_total[15m]) > 0
        for: 0m
        labels:
          severity: info
        annotations:
          summary: 'Requests are blocked for {{ $labels.reason }}'
      - alert: MixgridNoFreeTransceiver
        expr: mixgrid_transceivers_free == 0
        for: 1h
        labels:
          severity: info
        annotations:
          summary: 'Node {{ $labels.node }} has no free transceiver'
      - alert: MixgridSlowRestoration
        expr: histogram_quantile(0.95, rate(mixgrid_restoration_seconds_bucket[15m])) > 10
        for: 0m
        labels:
          severity: warning
        annotations:
          summary: 'Restoration takes {{ $value | humanizeDuration }}'
