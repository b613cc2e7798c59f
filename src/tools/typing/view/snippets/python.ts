export const python = {
  'Breadth-first search': `
def hops_from(origin, routes):
    hops = {origin: 0}
    frontier = [origin]
    for city in frontier:
        for neighbour in routes.get(city, ()):
            if neighbour not in hops:
                hops[neighbour] = hops[city] + 1
                frontier.append(neighbour)
    return hops`,
  'Edit distance': `
def edits_between(old, new):
    above = list(range(len(new) + 1))
    for row, was in enumerate(old, start=1):
        costs = [row]
        for column, now in enumerate(new):
            swap = above[column] + (was != now)
            costs.append(min(swap, costs[-1] + 1, above[column + 1] + 1))
        above = costs
    return above[-1]`,
  'Prime sieve': `
def primes_below(ceiling):
    crossed_out = set()
    for number in range(2, ceiling):
        if number not in crossed_out:
            yield number
            crossed_out.update(range(number**2, ceiling, number))`,
  'Shortest paths': `
from heapq import heappop, heappush

def cheapest_fares(start, flights):
    fares, offers = {}, [(0, start)]
    while offers:
        fare, airport = heappop(offers)
        if airport not in fares:
            fares[airport] = fare
            for onward, price in flights.get(airport, {}).items():
                heappush(offers, (fare + price, onward))
    return fares`,
  'Coin change': `
def fewest_stamps(postage, stamps):
    best = {0: 0}
    for amount in range(1, postage + 1):
        ways = [best[amount - s] for s in stamps if amount - s in best]
        if ways:
            best[amount] = min(ways) + 1
    return best.get(postage)`,
};
