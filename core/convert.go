package core

// convert applies a function to each item of a list. A nil list stays nil, as JSON tells the two apart.
func convert[From, To any](list []From, to func(From) To) []To {
	if list == nil {
		return nil
	}
	return convertOrEmpty(list, to)
}

// convertOrEmpty is convert for a list that JSON must never show as null.
func convertOrEmpty[From, To any](list []From, to func(From) To) []To {
	converted := make([]To, len(list))
	for i, item := range list {
		converted[i] = to(item)
	}
	return converted
}
