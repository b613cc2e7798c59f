export const go = {
  'Insertion sort': `
func sortScores(scores []int) {
	for next, score := range scores {
		gap := next
		for ; gap > 0 && scores[gap-1] > score; gap-- {
			scores[gap] = scores[gap-1]
		}
		scores[gap] = score
	}
}`,
  'Union-find': `
type Teams []int

func (t Teams) Captain(player int) int {
	if t[player] != player {
		t[player] = t.Captain(t[player])
	}
	return t[player]
}

func (t Teams) Join(a, b int) {
	t[t.Captain(a)] = t.Captain(b)
}`,
  'Reverse a list': `
type Wagon struct {
	Cargo  string
	Behind *Wagon
}

func turnAround(front *Wagon) (turned *Wagon) {
	for front != nil {
		rest := front.Behind
		front.Behind = turned
		turned, front = front, rest
	}
	return turned
}`,
  'Pair with a sum': `
func spendExactly(prices []int, budget int) (int, int, bool) {
	shelf := make(map[int]int, len(prices))
	for here, price := range prices {
		if there, found := shelf[budget-price]; found {
			return there, here, true
		}
		shelf[price] = here
	}
	return 0, 0, false
}`,
  'Flood fill': `
func drain(pond [][]byte, x, y int) int {
	if y < 0 || y >= len(pond) || x < 0 || x >= len(pond[y]) {
		return 0
	}
	if pond[y][x] != '~' {
		return 0
	}
	pond[y][x] = '.'
	across := drain(pond, x-1, y) + drain(pond, x+1, y)
	return 1 + across + drain(pond, x, y-1) + drain(pond, x, y+1)
}`,
};
