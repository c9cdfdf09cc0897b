import { expect, test } from '@mockdock/core/playwright'

for (let index = 0; index < 40; index++) {
  test(`writer ${index}`, async ({ page, request, mocks }) => {
    await page.goto('/api/page')
    await expect(page.getByRole('listitem')).toHaveText(['Ada'])
    await page.getByLabel('Name').fill(`Page ${index}`)
    await request.post('/api/crew', { data: { name: `Request ${index}` } })
    await page.getByRole('button').click()
    await expect(page.getByRole('listitem')).toHaveText(['Ada', `Request ${index}`, `Page ${index}`])
    await expect(page.getByRole('status')).toHaveText('1')
    expect(await (await request.get('/api/visits')).json()).toBe(2)
    expect(await mocks.requests({ method: 'POST' })).toHaveLength(2)
  })
}
