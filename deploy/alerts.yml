# Prometheus rules. They expect every API and worker to be scraped under job="vendor-onboarding".
# docs/operations.md has a runbook entry under each alert's name.
groups:
  - name: vendor-onboarding
    rules:
      - alert: ProcessDown
        expr: up{job="vendor-onboarding"} == 0
        for: 2m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.instance }} does not answer scrapes.'

      - alert: BacklogUnreadable
        expr: absent(vendor_onboarding_backlog_readable == 1)
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: No process can read the backlog from Postgres, so the other alerts are blind.

      - alert: DecisionsWaiting
        expr: max(vendor_onboarding_oldest_open_decision_seconds) > 60
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: A stored decision has waited {{ $value | humanizeDuration }} to be carried out.

      - alert: MailWaiting
        expr: max(vendor_onboarding_oldest_queued_mail_seconds) > 900
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: A mail has been queued for {{ $value | humanizeDuration }}.

      - alert: ScansWaiting
        expr: max(vendor_onboarding_oldest_pending_scan_seconds) > 900
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: A file has waited {{ $value | humanizeDuration }} for its virus scan.

      - alert: ErasureWaiting
        expr: max(vendor_onboarding_oldest_open_erasure_seconds) > 900
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: An erasure has been unfinished for {{ $value | humanizeDuration }}.

      - alert: VendorDeadlinesLate
        expr: max(vendor_onboarding_vendor_deadline_late_seconds) > 3600
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: A vendor's reminder, lapse or closing is {{ $value | humanizeDuration }} late.

      - alert: RolloutStalled
        expr: max(vendor_onboarding_rollout_idle_seconds) > 900
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: A rollout has moved no vendor for {{ $value | humanizeDuration }}.

      - alert: ImportStalled
        expr: max(vendor_onboarding_import_idle_seconds) > 900
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: An import has taken no row for {{ $value | humanizeDuration }}.

      - alert: ProposalsWaiting
        expr: max(vendor_onboarding_oldest_proposal_seconds) > 432000
        labels: { severity: warning }
        annotations:
          summary: A vendor's proposal has waited {{ $value | humanizeDuration }} for staff, and its clock with it.

      # A mistyped address stays failed for good, so only growth is news.
      - alert: MailFailed
        expr: max(vendor_onboarding_failed_mail) > min(min_over_time(vendor_onboarding_failed_mail[1h]))
        labels: { severity: warning }
        annotations:
          summary: A mail was given up on in the last hour.

      - alert: RegisterRefusesUs
        expr: max(vendor_onboarding_checks_needing_operator) > 0
        labels: { severity: critical }
        annotations:
          summary: A register refuses our key, number or address. `doctor` says which.

      - alert: RegisterDown
        expr: max(vendor_onboarding_register_failing_seconds) > 3600
        labels: { severity: warning }
        annotations:
          summary: A register has failed to answer a check for over an hour. `doctor` says which.

      - alert: ChecksLate
        expr: max(vendor_onboarding_check_late_seconds) > 3600
        labels: { severity: warning }
        annotations:
          summary: A vendor's check has been due for over an hour, and no worker has asked it.

      - alert: SanctionsListMissing
        expr: max(vendor_onboarding_sanctions_lists_missing) > 0
        for: 15m
        labels: { severity: critical }
        annotations:
          summary: The policy names a sanctions list that is not loaded, so nobody is screened. `doctor` says which.

      - alert: SanctionsListStale
        expr: max(vendor_onboarding_sanctions_lists_stale) > 0
        labels: { severity: critical }
        annotations:
          summary: A sanctions list was not loaded or fetched for three days. `doctor` says which, and why.

      - alert: ScreeningStalled
        expr: max(vendor_onboarding_screening_idle_seconds) > 900
        labels: { severity: critical }
        annotations:
          summary: Screening sellers has made no progress for 15 minutes. The run screening/<id> shows why.

      - alert: SanctionsHitWaiting
        expr: max(vendor_onboarding_oldest_open_hit_seconds) > 259200
        labels: { severity: warning }
        annotations:
          summary: A sanctions hit has waited three days for a reviewer.

      - alert: WebhookFailed
        expr: >-
          max(vendor_onboarding_failed_webhook_deliveries)
          > min(min_over_time(vendor_onboarding_failed_webhook_deliveries[1h]))
        labels: { severity: warning }
        annotations:
          summary: A webhook delivery was given up on in the last hour.

      - alert: WebhookGone
        expr: max(vendor_onboarding_gone_webhooks) > 0
        labels: { severity: warning }
        annotations:
          summary: A receiver answered 410 Gone, so its webhook is disabled and its events wait.

      - alert: RequestsFailing
        expr: >-
          sum(rate(vendor_onboarding_http_request_duration_seconds_count{status=~"5..", route!~"/healthz|/readyz"}[5m]))
          / sum(rate(vendor_onboarding_http_request_duration_seconds_count{route!~"/healthz|/readyz"}[5m])) > 0.02
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: '{{ $value | humanizePercentage }} of requests end in a server error.'

      - alert: WorkflowTasksFailing
        expr: sum(rate(temporal_workflow_task_execution_failed_total{job="vendor-onboarding"}[10m])) > 0
        for: 15m
        labels: { severity: critical }
        annotations:
          summary: Workflow code keeps failing, as after a release that does not replay.
