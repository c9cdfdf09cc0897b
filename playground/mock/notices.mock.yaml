# yaml-language-server: $schema=../node_modules/@mockdock/core/mock.schema.json
- &notices
  url: /api/notices
  method: GET
  body:
    - &dredging { title: Dredging, detail: Keep to the east side of the fairway }
    - { title: Crane 3, detail: Out of service until further notice }

- <<: *notices
  scene: storm
  body:
    - { title: Gale warning, detail: Pilots are not boarding }
    - *dredging
