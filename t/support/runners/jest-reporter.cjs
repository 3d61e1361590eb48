// Stands in for Jest's default reporter and prints nothing, so that stderr holds only what the tests wrote.
module.exports = class {};
