  /* The bands' order does not count, so the table lists them sorted. */
  const unsigned low = r < g ? (r < b ? r : b) : (g < b ? g : b);
  const unsigned high = r > g ? (r > b ? r : b) : (g > b ? g : b);
  const unsigned middle = r + g + b - low - high;
  const unsigned index = high * (high + 1) * (high + 2) / 6 + middle * (middle + 1) / 2 + low;
