func sign<int>(int x) {
    if (x < 0) return -1;
    if (x > 0) return 1;
}
